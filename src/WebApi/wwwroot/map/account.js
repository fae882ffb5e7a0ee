import { become, request, user } from "./api.js";
import { find } from "./dom.js";

export function setUpAccount() {
  const [button, dialog, form] = [find("#account", HTMLButtonElement), find("#login", HTMLDialogElement), find("#login form", HTMLFormElement)];
  [button.textContent, button.title] = user ? ["Log out", user.email] : ["Log in", ""];
  button.onclick = () => (user ? become(null) : dialog.showModal());
  find("#login [name=cancel]", HTMLButtonElement).onclick = () => dialog.close();
  form.onsubmit = async (event) => {
    event.preventDefault();
    await request("api/user/login", { method: "POST", body: Object.fromEntries(new FormData(form)) })
      .then(async (response) => become((await response.json()).user))
      .catch((error) => (find("#login .fault", HTMLElement).textContent = error.message));
  };
}
