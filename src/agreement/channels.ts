/** §2.1, §3.1: channels 15 to 32 of CEPT T/R 13-02 Annex C. */
export const CHANNELS: readonly number[] = Array.from({ length: 18 }, (_, index) => 15 + index);
export const CHANNEL_WIDTH_MHZ = 28;
const DUPLEX_SPACING_MHZ = 1008;
export const HALVES = ['lower', 'upper'] as const;
export type Half = (typeof HALVES)[number];

export const BAND_MHZ: Record<Half, readonly [number, number]> = {
  lower: [27940.5, 28444.5],
  upper: [28948.5, 29452.5],
};

/** Carrier widths that tile the band from its top edge down. */
export const RASTER_WIDTHS_MHZ: readonly number[] = [3.5, 7, 14, 28, 56, 112];

/** Spectra that overlap by no more than 1 kHz only touch. The last digits absorb rounding. */
export const TOUCH_MHZ = 0.001 + 1e-9;

export interface Carrier {
  frequencyMhz: number;
  bandwidthMhz: number;
}
export interface ChannelHalf {
  channel: number;
  half: Half;
}

export function channelCentreMhz(channel: number, half: Half): number {
  return 27534.5 + CHANNEL_WIDTH_MHZ * channel + (half === 'upper' ? DUPLEX_SPACING_MHZ : 0);
}

/** The half-band nearest to a frequency. */
export function halfOf(frequencyMhz: number): Half {
  return frequencyMhz < (BAND_MHZ.lower[1] + BAND_MHZ.upper[0]) / 2 ? 'lower' : 'upper';
}

/** The same place in the other half-band. */
export function pairedFrequencyMhz(frequencyMhz: number): number {
  return frequencyMhz + (halfOf(frequencyMhz) === 'lower' ? DUPLEX_SPACING_MHZ : -DUPLEX_SPACING_MHZ);
}

export function overlapMhz(a: Carrier, b: Carrier): number {
  const highMhz = Math.min(a.frequencyMhz + a.bandwidthMhz / 2, b.frequencyMhz + b.bandwidthMhz / 2);
  const lowMhz = Math.max(a.frequencyMhz - a.bandwidthMhz / 2, b.frequencyMhz - b.bandwidthMhz / 2);
  return Math.max(0, highMhz - lowMhz);
}

/** Every channel that the carrier overlaps by more than 1 kHz. No carrier is wide enough to reach both halves. */
export function channelsOf(carrier: Carrier): ChannelHalf[] {
  const half = halfOf(carrier.frequencyMhz);
  const offsetMhz = carrier.frequencyMhz - BAND_MHZ[half][0];
  const reachMhz = carrier.bandwidthMhz / 2 - TOUCH_MHZ;
  const first = Math.max(0, Math.floor((offsetMhz - reachMhz) / CHANNEL_WIDTH_MHZ));
  const last = Math.min(CHANNELS.length - 1, Math.floor((offsetMhz + reachMhz) / CHANNEL_WIDTH_MHZ));
  const found: ChannelHalf[] = [];
  for (let index = first; index <= last; index++) found.push({ channel: CHANNELS[index]!, half });
  return found;
}

export function isInBand({ frequencyMhz, bandwidthMhz }: Carrier): boolean {
  const [lowMhz, highMhz] = BAND_MHZ[halfOf(frequencyMhz)];
  return (
    frequencyMhz - bandwidthMhz / 2 >= lowMhz - TOUCH_MHZ && frequencyMhz + bandwidthMhz / 2 <= highMhz + TOUCH_MHZ
  );
}

/** Centres of carriers of this width, tiled from the top edge down, in rising order. */
export function rasterCentresMhz(bandwidthMhz: number, half: Half): number[] {
  const [lowMhz, highMhz] = BAND_MHZ[half];
  const count = Math.floor((highMhz - lowMhz + TOUCH_MHZ) / bandwidthMhz);
  return Array.from({ length: count }, (_, index) => highMhz - (count - index - 0.5) * bandwidthMhz);
}

/** The narrowest raster that holds a carrier of this width, or the width itself above 112 MHz. */
export function rasterWidthMhz(bandwidthMhz: number): number {
  return RASTER_WIDTHS_MHZ.find((widthMhz) => widthMhz >= bandwidthMhz - TOUCH_MHZ) ?? bandwidthMhz;
}

export function isOnRaster({ frequencyMhz, bandwidthMhz }: Carrier): boolean {
  return (
    RASTER_WIDTHS_MHZ.includes(bandwidthMhz) &&
    rasterCentresMhz(bandwidthMhz, halfOf(frequencyMhz)).some(
      (centreMhz) => Math.abs(centreMhz - frequencyMhz) <= TOUCH_MHZ,
    )
  );
}

/** The raster centre that puts the carrier on this channel, in its own half-band and at its own place in a channel. */
export function centreOnChannelMhz(carrier: Carrier, channel: number): number {
  const half = halfOf(carrier.frequencyMhz);
  const widthMhz = rasterWidthMhz(carrier.bandwidthMhz);
  const now = widthMhz < CHANNEL_WIDTH_MHZ ? channelsOf({ ...carrier, bandwidthMhz: 1 })[0] : undefined;
  const offsetMhz = now ? carrier.frequencyMhz - channelCentreMhz(now.channel, half) : 0;
  const wantedMhz = channelCentreMhz(channel, half) + offsetMhz;
  return rasterCentresMhz(widthMhz, half).reduce((best, centreMhz) =>
    Math.abs(centreMhz - wantedMhz) < Math.abs(best - wantedMhz) ? centreMhz : best,
  );
}
