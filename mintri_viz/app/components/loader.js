/** Follows the player's script, and hands its class to the components that wait for it. */

export default function announcePlayer() {
  window.mintriPlayer ??= Player;
  window.dispatchEvent(new Event("mintri-player"));
}
