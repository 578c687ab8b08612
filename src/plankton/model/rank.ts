/** Those that taxa can be filtered by and rolled up to. */
export const ranks = ['genus', 'family', 'order', 'class'] as const;

export type Rank = (typeof ranks)[number];

export const isRank = (name: string | undefined): name is Rank => ranks.some((rank) => rank === name);
