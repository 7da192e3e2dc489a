/** The time to record in a file, in UTC to the second. `SOURCE_DATE_EPOCH` fixes it for reproducible builds. */
export function timestamp(env: NodeJS.ProcessEnv = process.env): string {
  const fixed = /^\d{1,11}$/.test(env.SOURCE_DATE_EPOCH ?? '');
  const time = fixed ? new Date(Number(env.SOURCE_DATE_EPOCH) * 1000) : new Date();
  return time.toISOString().replace(/\.\d+Z$/, 'Z');
}
