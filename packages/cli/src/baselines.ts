// The build bundles the baseline into this file. As a dependency, it would count as installed in the user's project.
import '@locative/country-world'
