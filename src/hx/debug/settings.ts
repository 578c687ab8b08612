/**
 * The fields that `HxDebugMixin` gives a view.
 * @example const slow: Partial<HxDebugSettings> = { simulateSlowResponse: true, slowResponseTime: 2 };
 */
export interface HxDebugSettings {
  /** Answers late. */
  simulateSlowResponse: boolean;
  /** Seconds. */
  slowResponseTime: number;
  /** Answers 504 without running the action. */
  simulateFlakyGateway: boolean;
  /** Runs the action, then answers 504. */
  simulateLostReply: boolean;
  /** Closes the connection, before or after the action runs. */
  simulateDroppedConnection: boolean;
  /** The share of requests that fail, from 0 to 1, in one of the ways that are on. */
  failureRate: number;
  /** With a seed, the same requests in the same order fail in the same way. */
  simulationSeed: string;
  /** Closes every connection before the action runs. */
  simulateOffline?: boolean;
  /** Takes as long over each request and reply as its size would at `bandwidth`. */
  simulateLowBandwidth?: boolean;
  /** Kilobytes a second. */
  bandwidth?: number;
}

export const debugDefaults: Readonly<Required<HxDebugSettings>> = {
  simulateSlowResponse: false,
  slowResponseTime: 5,
  simulateFlakyGateway: false,
  simulateLostReply: false,
  simulateDroppedConnection: false,
  failureRate: 0.2,
  simulationSeed: '',
  simulateOffline: false,
  simulateLowBandwidth: false,
  bandwidth: 8,
};
