import { BlockStage } from '../blocks/block-stage';
import type { LineWriter } from '../output/line-writer';
import type { Review } from '../output/review';
import type { PromptMatcher } from '../pauses/matcher';
import { Leaders } from '../prose/leaders';
import type { LineStage, StageContext } from '../stage';
import { type BlockFinder, DocumentWriter } from './document-writer';
import { Filler } from './filler';
import { Planner } from './planner';
import { StructureGuard } from './structure-guard';
import { WrapStage } from './wrap-stage';

/** The stages after the pauses: finds the blocks, and hands them to the writer with their paragraphs wrapped. */
export function createBlockStages(
  context: StageContext,
  matcher: PromptMatcher,
  writer: LineWriter,
  review: Review,
  blocksOfTyped: BlockFinder,
): LineStage {
  const { options, charset, onBlock } = context;
  const leaders = new Leaders(options.leaders, charset);
  const filler = new Filler(context, new StructureGuard(options, leaders, matcher, charset));
  const document = onBlock && new DocumentWriter(onBlock, leaders, blocksOfTyped);
  const wrapper = new WrapStage(context, new Planner(options, filler, leaders), filler, writer, review, document);
  return new BlockStage(context, leaders, review.forced, wrapper);
}
