import { painter } from '../../../report/paint.js';
import { browserOption, type Commands } from '../command.js';

export const doctorCommand: Commands = (program, { cwd, env, stdout, exit }) => {
  program
    .command('doctor')
    .description('check the browser, the fonts, Quarto and the extension')
    .addOption(browserOption())
    .action(async ({ browser }: { browser?: string }) => {
      const { diagnose, diagnosisText } = await import('../../../desk/doctor.js');
      const diagnoses = await diagnose(cwd, { env, browser });
      stdout.write(diagnosisText(diagnoses, painter(stdout, env)));
      exit(diagnoses.some(({ state }) => state === 'fault') ? 1 : 0);
    });
};
