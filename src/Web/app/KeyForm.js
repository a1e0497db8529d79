import { openSession, Problem } from "../api/http.js";
import { useAction } from "../ui/hooks.js";
import { html } from "../ui/html.js";
import { ErrorMessage } from "../ui/states.js";

export function KeyForm() {
  const check = useAction();

  /** @param {SubmitEvent & {currentTarget: HTMLFormElement}} event */
  function submit(event) {
    event.preventDefault();
    const key = String(new FormData(event.currentTarget).get("key")).trim();
    check.run(() => openSession(key));
  }

  const isWrong = check.error instanceof Problem && check.error.status === 401;
  return html`
    <form class="card form key-form" onSubmit=${submit}>
      <h1>This server needs its key</h1>
      <div class="field">
        <label class="field-title" for="key">API key</label>
        <input id="key" name="key" type="password" required autofocus autocomplete="current-password" />
        <p class="hint">The value of Corewalk:ApiKey. It is kept until you close this tab.</p>
      </div>
      <${ErrorMessage} error=${isWrong ? { message: "That is not this server’s key." } : check.error} />
      <button class="button primary" disabled=${check.isBusy}>Unlock</button>
    </form>`;
}
