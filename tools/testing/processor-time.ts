/** The processor time that this process has used, in milliseconds. Unlike the clock's, it ignores other processes. */
export function processorTime(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}
