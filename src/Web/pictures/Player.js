import { useEffect, useState } from "preact/hooks";
import { IconButton } from "../ui/controls.js";
import { html } from "../ui/html.js";
import { Icon } from "../ui/Icon.js";

/**
 * @typedef {object} Playback
 * @property {number} first
 * @property {number} last
 * @property {number} position While playing, it passes through the fractions between two steps.
 * @property {boolean} isPlaying
 * @property {number} speed A multiple of the usual pace.
 * @property {(speed: number) => void} setSpeed
 * @property {() => void} toggle
 * @property {() => void} restart Plays from the first step.
 * @property {(position: number) => void} seek
 */

// After a stall or in a hidden tab, playback goes on where it was.
const LONGEST_FRAME_SECONDS = 0.25;
const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];

/**
 * @param {number} first
 * @param {number} last
 * @param {number} initial
 * @param {(position: number) => number} stepsPerSecond
 * @returns {Playback}
 */
export function usePlayback(first, last, initial, stepsPerSecond) {
  const [reached, setPosition] = useState(initial);
  const position = Math.min(reached, last);
  const [isStarted, setStarted] = useState(false);
  const [speed, setSpeed] = useState(1);
  const isPlaying = isStarted && position < last;

  useEffect(() => {
    if (!isPlaying) {
      return;
    }
    let before = performance.now();
    let frame = requestAnimationFrame(function advance(now) {
      const seconds = Math.min(LONGEST_FRAME_SECONDS, Math.max(0, now - before) / 1000);
      before = now;
      setPosition((at) => Math.min(last, at + seconds * speed * stepsPerSecond(at)));
      frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [isPlaying, last, speed]);

  /** @param {number} to */
  function seek(to) {
    setStarted(false);
    setPosition(Math.min(last, Math.max(first, to)));
  }

  function toggle() {
    if (isPlaying) {
      seek(Math.ceil(position));
    } else {
      setPosition(position >= last ? first : position);
      setStarted(true);
    }
  }

  function restart() {
    setPosition(first);
    setStarted(true);
  }

  return { first, last, position, isPlaying, speed, setSpeed, toggle, restart, seek };
}

/** @param {{playback: Playback, unit: string, status: string}} props */
export function Player({ playback, unit, status }) {
  const { first, last, position, isPlaying, speed, setSpeed, toggle, seek } = playback;
  const step = Math.ceil(position);
  return html`
    <div class="player">
      <button class="button primary" disabled=${first === last} onClick=${toggle}>
        <${Icon} name=${isPlaying ? "pause" : "play"} />${isPlaying ? "Pause" : "Play"}
      </button>
      <${IconButton} icon="back" label="Previous ${unit}" onClick=${() => seek(step - 1)} />
      <${IconButton} icon="forward" label="Next ${unit}" onClick=${() => seek(step + 1)} />
      <select
        class="button"
        aria-label="Speed"
        title="Speed"
        value=${speed}
        onChange=${(/** @type {{currentTarget: HTMLSelectElement}} */ event) => setSpeed(+event.currentTarget.value)}
      >
        ${SPEEDS.map((option) => html`<option value=${option}>${option}×</option>`)}
      </select>
      <input
        type="range"
        aria-label=${unit}
        aria-valuetext=${status}
        min=${first}
        max=${last}
        value=${step}
        onInput=${(/** @type {{currentTarget: HTMLInputElement}} */ event) => seek(event.currentTarget.valueAsNumber)}
      />
      <p class="player-status">${status}</p>
    </div>`;
}
