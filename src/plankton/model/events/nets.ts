import { z } from 'zod';
import { type Message, saying } from '../../../base/message.js';
import type { ShipEvent } from './event.js';
import { words } from './words.js';

const above0 = (most: number): z.ZodNumber => {
  const problem = saying(words.aboveZero({ most }));
  return z.number(problem).positive(problem).max(most, problem);
};

const gearCode = saying(words.gearCodeForm());

const RingNet = z.object({
  /** Micrometres. A net is known by it. */
  mesh: above0(100_000),
  /** Metres, across the mouth. */
  diameter: above0(10),
  gearCode: z.int(gearCode).min(90_000_000, gearCode).max(99_999_999, gearCode).optional(),
});

/** What a mission's volumes are worked out with. It is stored as JSON, so its keys are for good. */
export const Nets = z.object({
  /** Metres of water that pass for each count of the flowmeter. */
  flowmeterConstant: above0(100),
  nets: z
    .array(RingNet)
    .max(50)
    .refine((nets) => new Set(nets.map(({ mesh }) => mesh)).size === nets.length, saying(words.meshTwice())),
});

export type Nets = z.infer<typeof Nets>;
export type RingNet = z.infer<typeof RingNet>;

/** Those of the Atlantic Zone Monitoring Program. */
export const USUAL_NETS: Nets = {
  flowmeterConstant: 0.3,
  nets: [
    { mesh: 202, diameter: 0.75, gearCode: 90_000_102 },
    { mesh: 76, diameter: 0.5, gearCode: 90_000_105 },
    { mesh: 70, diameter: 0.5, gearCode: 90_000_105 },
  ],
};

export const netOf = ({ nets }: Nets, mesh: number | null): RingNet | undefined =>
  nets.find((net) => net.mesh === mesh);

/** In square metres. */
export const mouthArea = ({ diameter }: RingNet): number => Math.PI * (diameter / 2) ** 2;

export interface Volume {
  readonly cubicMetres: number | null;
  readonly method: 'flowmeter' | 'wire-out' | null;
  /** The sum, or why there is none. */
  readonly working: Message;
  /** Why a person should look at it. */
  readonly doubt: Message | null;
}

const COUNTER_WRAPS_AT = 100_000;
const NEAR_THE_WRAP = 3000;
/** A clogged net or a strong current parts the flowmeter from the wire out, but seldom by this factor. */
const LIKELY_RATIO = 3;

/** The water that a ring net filtered: by its flowmeter, or else as a cylinder the length of the wire out. */
export function volumeOf(event: ShipEvent, mesh: number | null, nets: Nets): Volume | null {
  if (event.gear !== 'ring-net') return null;
  const { flowStart: start, flowEnd, wireOut } = event;
  const net = netOf(nets, mesh);
  if (!net) return none(mesh === null ? words.noMesh() : words.unknownNet({ mesh }));
  const area = Number(mouthArea(net).toFixed(4));
  const filtered = (metres: number): number => rounded(metres * mouthArea(net));
  let doubt: Message | null = null;
  if (start !== null && flowEnd !== null) {
    const hasWrapped = start > COUNTER_WRAPS_AT - NEAR_THE_WRAP && flowEnd < NEAR_THE_WRAP;
    const [end, constant] = [flowEnd + (hasWrapped ? COUNTER_WRAPS_AT : 0), nets.flowmeterConstant];
    const metres = (end - start) * constant;
    if (metres > 0) {
      if (wireOut && Math.max(metres / wireOut, wireOut / metres) > LIKELY_RATIO) {
        doubt = words.farFromWire({ metres: rounded(metres), wireOut });
      }
      const working = words.byFlowmeter({ start, end, constant, area });
      return { cubicMetres: filtered(metres), method: 'flowmeter', working, doubt };
    }
    doubt = words.didNotRise({ start, end });
  }
  if (!wireOut) return none(doubt ?? words.noReadings());
  return { cubicMetres: filtered(wireOut), method: 'wire-out', working: words.byWire({ wireOut, area }), doubt };
}

const none = (why: Message): Volume => ({ cubicMetres: null, method: null, working: why, doubt: why });

// To a tenth, as BioChem has always been sent them. A very small net must not come to nothing.
const rounded = (figure: number): number => Number(figure < 1 ? figure.toPrecision(2) : figure.toFixed(1));
