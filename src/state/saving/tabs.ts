/** `opened` asks who else has a plan open, and `here` answers. */
export type TabEvent = 'opened' | 'here' | 'left' | 'changed';

let channel: BroadcastChannel | undefined;

export function listenToOtherTabs(listener: (event: TabEvent, planId: string) => void): void {
  try {
    channel = new BroadcastChannel('borderflux');
    channel.onmessage = ({ data }: MessageEvent<{ event: TabEvent; planId: string }>) =>
      listener(data.event, data.planId);
  } catch {
    // Without a channel, a clash with another tab is still found when saving.
  }
}

export function tellOtherTabs(event: TabEvent, planId: string): void {
  channel?.postMessage({ event, planId });
}
