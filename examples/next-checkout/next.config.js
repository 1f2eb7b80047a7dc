// Unless it is told not to, Next.js reports its use, and asks the npm registry about upgrades while it builds.
process.env.NEXT_TELEMETRY_DISABLED = '1'

export default { experimental: { agentUpgrade: false } }
