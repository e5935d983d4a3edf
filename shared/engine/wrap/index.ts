import type { LineWriter } from '../output/line-writer';
import type { Review } from '../output/review';
import type { PromptMatcher } from '../pauses/matcher';
import { Leaders } from '../prose/leaders';
import { Row } from '../prose/row';
import type { LineStage, StageContext } from '../stage';
import type { Line } from '../text/line';
import { BlankLineLimit } from './blank-lines';
import { Filler } from './filler';
import { Planner } from './planner';
import { StructureGuard } from './structure-guard';
import { WrapStage } from './wrap-stage';

/** The stages after the pauses: finds the blocks, and hands them to the writer with their paragraphs wrapped. */
export function createBlockStages(
  { options, charset, lineEnd }: StageContext,
  matcher: PromptMatcher,
  writer: LineWriter,
  review: Review,
): LineStage {
  const leaders = new Leaders(options.leaders, charset);
  const rowOf = (line: Line): Row => new Row(line, leaders);
  const blankLines = new BlankLineLimit(options.maxAdjacentBlankLines);
  const filler = new Filler(options, new StructureGuard(options, leaders, matcher, charset), charset, lineEnd);
  const wrapper = new WrapStage(new Planner(options, filler, rowOf), filler, writer, review, rowOf);
  return {
    take(line) {
      blankLines.apply(line);
      if (options.noWrap) writer.write(line);
      else wrapper.take(line);
    },
    end: () => wrapper.endSection(),
  };
}
