// Some sources, and those of their contacts that may lead to an earlier infection, as parallel arrays.
//
// Whether a contact is wanted is a coin toss that no processor predicts. So each step writes every contact at `kept`, and
// then adds 1 or 0 to that: with no branch in the way, many reads from memory are in flight at once.
//
// The arrays are constants of the module because V8 then compiles their address and length into the loops that use
// them, which runs those loops about twice as fast. They hold nothing between one batch and the next.
import { ENOUGH_CONTACTS } from '../../kernel/graph-addresses.ts';

export const MOST_SOURCES = 256;
export const sourceNodes = new Int32Array(MOST_SOURCES);
export const sourceKeys = new Int32Array(MOST_SOURCES);
export const sourceInfected = new Float64Array(MOST_SOURCES);
export const sourceOnsets = new Float64Array(MOST_SOURCES);
export const sourceEnds = new Float64Array(MOST_SOURCES);
/** Each source's own infectiousness. */
export const sourceFactors = new Float64Array(MOST_SOURCES);
/** On the layer at hand, no dose whose word is above this can be delivered. */
export const sourceMostWords = new Uint32Array(MOST_SOURCES);

export { ENOUGH_CONTACTS };

const ROOM = 2 * ENOUGH_CONTACTS;
/** A place among the sources. */
export const contactSources = new Int32Array(ROOM);
export const contactTargets = new Int32Array(ROOM);
/** Where the rest is found: a slot of the barriers, a link, or a place in `drawnDoses`. */
export const contactSlots = new Int32Array(ROOM);
export const drawnDoses = new Float64Array(ROOM);
/** These are filled in only for the contacts that are left. A weight multiplies the dose rate, and is divided by the dose. */
export const contactKnown = new Float64Array(ROOM);
export const contactBarriers = new Float64Array(ROOM);
export const contactLayers = new Int16Array(ROOM);
/** The source's key, and the word of the dose. */
export const contactKeys = new Int32Array(ROOM);
export const contactWords = new Int32Array(ROOM);
export const contactWeights = new Float64Array(ROOM);
export const contactTimes = new Float64Array(ROOM);

/** Added to a time, it makes that never unless a condition holds. A branch would be mispredicted. */
export const UNLESS = Float64Array.of(Infinity, 0);
