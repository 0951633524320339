import { run } from '@gme/cli/internal';

/** Runs the `gme` command in this process. */
export async function gme(...args: string[]): Promise<{ status: number; stdout: string; stderr: string }> {
  let stdout = '';
  let stderr = '';
  const status = await run(args, {
    print: (text) => void (stdout += `${text}\n`),
    warn: (text) => void (stderr += `${text}\n`),
  });
  return { status, stdout, stderr };
}
