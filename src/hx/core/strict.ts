// The checks that 1.0.0 lacked would refuse programs written for it, so they come with `ringnet/html`.

/** That runtime adds a member to this, for the whole program. */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface Checks {}

export type Strict<Checked, Otherwise> = keyof Checks extends never ? Otherwise : Checked;

/** Nothing has this type, so the compiler's error quotes the reason. */
export type Refused<Reason extends string> = { readonly [Key in Reason]: never };
