import * as v from 'valibot';

export const wholeNumber = v.pipe(v.number(), v.integer(), v.minValue(0));

export const noArguments = v.strictTuple([]);
