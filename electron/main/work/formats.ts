// The stored forms of kept work. A change to one needs a new version, and a migration from this one.
import * as v from 'valibot';
import { wholeNumber } from '../schemas/basic';
import { filtersSchema } from '../schemas/options';
import { choiceSchema } from '../schemas/reviewed-file';

export const FORMAT_VERSION = 1;

const decisionSchema = v.object({
  path: v.string(),
  /** The file's size and date just after the decision. With others, it no longer holds. */
  stamp: v.string(),
  /** Left out for a skip. */
  saved: v.optional(
    v.object({
      counts: v.object({ pause: wholeNumber, codes: wholeNumber, wrap: wholeNumber, blanks: wholeNumber }),
      backup: v.optional(v.string()),
      output: v.optional(v.string()),
      isCopy: v.optional(v.boolean()),
    }),
  ),
});

export const queueSchema = v.object({
  version: v.literal(FORMAT_VERSION),
  lastUsed: v.pipe(v.string(), v.isoTimestamp()),
  openings: v.array(v.object({ names: v.array(v.string()), cwd: v.string(), literal: v.boolean() })),
  filters: filtersSchema,
  overrides: v.record(v.string(), v.unknown()),
  count: v.boolean(),
  listFile: v.boolean(),
  destination: v.optional(v.object({ folder: v.optional(v.string()) })),
  currentPath: v.optional(v.string()),
  files: wholeNumber,
  left: wholeNumber,
  cleanedAnyway: v.array(v.string()),
  decisions: v.array(decisionSchema),
});

const reviewSchema = v.object({
  fingerprint: v.string(),
  encoding: v.optional(v.string()),
  choices: v.array(choiceSchema),
});

/** One capture's reviews, one for each content that it has had, the latest first. */
export const reviewsSchema = v.object({
  version: v.literal(FORMAT_VERSION),
  path: v.string(),
  reviews: v.array(reviewSchema),
});

export type Decision = v.InferOutput<typeof decisionSchema>;
export type StoredQueue = v.InferOutput<typeof queueSchema>;
export type StoredReview = v.InferOutput<typeof reviewSchema>;
export type StoredReviews = v.InferOutput<typeof reviewsSchema>;
