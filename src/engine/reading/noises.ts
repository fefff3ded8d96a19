/** Laughter and other noises are as long as their writer likes, and have no right spelling. */
const NOISE = /^(?:(?:a|[bm][uw]a?)?(?:h+[ae]+){2,}h*|lo+l(?:o+l)+|hm{2,}|z{3,}|(?:xo){2,}x?|u+gh{2,})$/;

export const isNoiseWord = (key: string): boolean => NOISE.test(key);
