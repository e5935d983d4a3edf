// Every command that goes through files: it finds them, picks a crew, starts the run and reports on it.
import { join } from 'node:path';
import type { FileReport, RunReport } from '../../shared/runs/report';
import { cleanOptions, excludedExtensions, type Settings } from '../../shared/settings';
import { faultOf } from '../files/faults';
import { absolutePath } from '../files/names';
import { scan, type ScanEntry } from '../files/scan';
import { LIST_FILE_NAME } from '../files/skip-rules';
import { createCrew, type Crew } from '../runs/crew';
import { historyFolder, RunRecord } from '../runs/history';
import { examine } from '../runs/job';
import { writeListFile } from '../runs/list-file';
import { OutputFolder } from '../runs/output-folder';
import type { RunHost, RunPlan } from '../runs/plan';
import { runFiles } from '../runs/run';
import { actionOf, printsText, type Action } from './action';
import { STANDARD_INPUT, type Arguments } from './arguments';
import { Dialogue } from './dialogue';
import { listDoubts } from './doubts';
import { EXIT, UsageError } from './exit-status';
import { gatherBlocks, printBlocks, type Verdict } from './explain';
import { limitHeapGrowth } from './heap';
import { printRunAsJson } from './json-report';
import { complain, stdout } from './output';
import { isAttended, type Prompter } from './prompter';
import { settingsFor } from './run-settings';
import { PromptFinder } from './suggestions';
import { printEnding, printFile } from './text-report';
import { crewOf, printDiff, printResult, type Viewer } from './viewers';

/** With less work than this, a thread would be done before it has warmed up. */
const BYTES_WORTH_A_THREAD = 2 * 1024 * 1024;

export class RunCommand {
  private readonly action: Action;
  private readonly dialogue: Dialogue;
  private readonly settings: Settings;
  private readonly iniPath: string;
  private readonly finder: PromptFinder | undefined;
  private readonly blocks: Map<string, Verdict[]> | undefined;
  private readonly output: OutputFolder | undefined;

  constructor(
    private readonly args: Arguments,
    private readonly packageRoot: string,
    prompter: Prompter,
  ) {
    this.action = actionOf(args);
    this.dialogue = new Dialogue(prompter);
    ({ settings: this.settings, iniPath: this.iniPath } = settingsFor(args, packageRoot));
    this.finder = this.action === 'suggest' ? new PromptFinder(this.settings) : undefined;
    this.blocks = args.explain && args.json ? new Map() : undefined;
    this.output = args.out === undefined ? undefined : openOutputFolder(args.out, args);
  }

  /** Returns the exit status. */
  async execute(): Promise<number> {
    const service = await this.chooseService();
    if (service === undefined) return EXIT.interrupted;
    const report = await this.dialogue.guard(this.action === 'clean', async () => {
      const items = await this.findFiles();
      const refusal = this.output?.refusalOf(items);
      if (refusal) throw new UsageError(refusal);
      limitHeapGrowth(this.readsStandardInput ? [Infinity] : items.map(({ size }) => size));
      const plan = this.planFor(items, service);
      return runFiles(items, plan, this.hostFor(plan));
    });
    const listed = await this.writeList(report);
    this.conclude(report);

    if (this.dialogue.interrupted) return EXIT.interrupted;
    if (!listed || report.isIncomplete || report.files.some((file) => this.isFailure(file))) return EXIT.failed;
    return this.args.check && report.files.some((file) => file.status === 'changed') ? EXIT.workFound : EXIT.done;
  }

  private get readsStandardInput(): boolean {
    return this.args.names[0] === STANDARD_INPUT;
  }

  private async chooseService(): Promise<string | undefined> {
    const { service } = this.settings;
    if (service !== '' || this.action === 'count' || this.action === 'suggest') return service || 'Auto';
    if (isAttended() && !this.readsStandardInput) return this.dialogue.pickService(this.settings);
    complain(`${this.iniPath} selects no service, so Auto is used. Set Selected in [Services], or give --service.`);
    return 'Auto';
  }

  private async findFiles(): Promise<ScanEntry[]> {
    if (this.readsStandardInput) return [{ path: STANDARD_INPUT, group: 0, size: 0 }];
    return scan(this.args.names, {
      cwd: process.cwd(),
      recursive: this.args.recursive ?? false,
      since: this.args.since,
      excludedExtensions: excludedExtensions(this.settings),
      ownFiles: [this.iniPath, historyFolder()],
      outputFolder: this.output?.path,
      asText: this.settings.asText,
      signal: this.dialogue.signal,
      onProgress: (seen) => this.dialogue.bar.showScan(seen),
    });
  }

  private planFor(items: readonly ScanEntry[], service: string): RunPlan {
    return {
      task: this.action === 'clean' ? 'save' : this.action === 'count' ? 'count' : 'check',
      options: cleanOptions(this.settings, { service }),
      backup: this.settings.backup,
      keepDate: this.settings.keepDate,
      crew: this.crewFor(items),
      output: this.output,
      format: this.args.format,
      record: new RunRecord(),
    };
  }

  private crewFor(items: readonly ScanEntry[]): Crew {
    const viewers: Partial<Record<Action, Viewer>> = {
      print: printResult,
      diff: printDiff,
      explain: this.blocks ? gatherBlocks(this.blocks) : printBlocks,
      suggest: this.finder?.viewer,
    };
    const viewer = viewers[this.action] ?? (this.readsStandardInput ? examine : undefined);
    // With --check the exit status is still wanted when the output no longer is.
    if (viewer) return crewOf(viewer, () => this.args.check || this.dialogue.stop());
    const bytes = items.reduce((sum, item) => sum + item.size, 0);
    return createCrew({
      workerScript: join(this.packageRoot, 'dist', 'cli', 'worker.js'),
      useThisThread: true,
      threads: Math.max(1, Math.floor(bytes / BYTES_WORTH_A_THREAD)),
    });
  }

  private hostFor({ options }: RunPlan): RunHost {
    const { dialogue, action, args } = this;
    const prints = printsText(args, action);
    const canAsk = !this.readsStandardInput && !prints && isAttended();
    return {
      signal: dialogue.signal,
      ready: () => dialogue.ready(),
      confirm: args.confirm && ((item) => dialogue.confirm(item, options)),
      resolveFault: canAsk ? (item, fault) => dialogue.resolveFault(item, fault) : undefined,
      onFile: (file) => {
        dialogue.bar.erase();
        if (!args.json) printFile(file, action, options.width);
      },
      // The bar would cut into text that is going to the screen, or to a pager on it.
      onProgress: prints && !stdout.isFile ? undefined : (progress) => dialogue.bar.showRun(progress),
    };
  }

  private async writeList({ files, warnings }: RunReport): Promise<boolean> {
    if (!this.args.record || this.action !== 'clean') return true;
    try {
      await writeListFile(process.cwd(), files);
      return true;
    } catch (error) {
      warnings.push(`${LIST_FILE_NAME} could not be written. ${faultOf(error).message}`);
      return false;
    }
  }

  private conclude(report: RunReport): void {
    for (const warning of report.warnings) complain(warning);
    if (this.args.json)
      return printRunAsJson(report, this.action, { prompts: this.finder?.prompts, blocks: this.blocks });
    if (this.action === 'doubts') listDoubts(report.files);
    printEnding(report, this.action);
    this.finder?.print(this.iniPath);
  }

  /** A named file that was not printed counts too, or `cfwrap --stdout a > b && mv b a` would empty it. */
  private isFailure(file: FileReport): boolean {
    if (file.status !== 'skipped') return file.status === 'failed';
    if (this.action !== 'print' || ['declined', 'stopped', 'too-old', 'duplicate'].includes(file.reason)) return false;
    return this.readsStandardInput || this.args.names.some((name) => absolutePath(name, process.cwd()) === file.path);
  }
}

function openOutputFolder(name: string, { format }: Arguments): OutputFolder {
  try {
    return new OutputFolder(absolutePath(name, process.cwd()), format);
  } catch (error) {
    const { reason, message } = faultOf(error);
    throw reason === 'bad-name' ? new UsageError(message) : error;
  }
}
