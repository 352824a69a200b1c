// The published Precognition client, against the servers that tests/it/web/precognition.rs starts.

import assert from "node:assert/strict";
import { test } from "node:test";

import { client, createValidator } from "laravel-precognition";

/** @typedef {import("laravel-precognition").Validator} Validator */
/** @typedef {Record<string, unknown>} Data */

/**
 * A validator that sends `data` as it is at each check.
 * @param {"get" | "post" | "patch" | "delete"} method
 * @param {string} url
 * @param {Data} data
 * @returns {Validator}
 */
function validatorFor(method, url, data) {
  return createValidator((requests) => requests[method](url, data)).setTimeout(0);
}

/**
 * Checks some fields, and gives the validator's errors once the server has answered.
 * @param {Validator} validator
 * @param {string[]} only
 * @returns {Promise<Record<string, string[]>>}
 */
function check(validator, only) {
  return new Promise((resolve) => {
    validator.validate({ only, onFinish: () => resolve(validator.errors()) });
  });
}

for (const variable of ["AXUM_URL", "ACTIX_URL"]) {
  const server = process.env[variable];
  assert.ok(server, `${variable} is not set`);

  for (const path of ["/valid", "/submitted", "/orders/7"]) {
    test(`${variable} ${path}: an error comes and goes with its field`, async () => {
      const data = { email: "taken@example.com", rows: [{ qty: 0 }] };
      const validator = validatorFor("patch", server + path, data);
      assert.deepEqual(await check(validator, ["email"]), { email: ["is taken"] });
      assert.deepEqual(await check(validator, ["rows.0.qty"]), {
        email: ["is taken"],
        "rows.0.qty": ["must be at least 1"],
      });
      data.email = "ann@example.com";
      data.rows[0].qty = 1;
      assert.deepEqual(await check(validator, ["email", "rows.0.qty"]), {});
      assert.deepEqual(validator.valid(), ["email", "rows.0.qty"]);
    });

    test(`${variable} ${path}: only a real submission runs the handler`, async () => {
      const data = { email: "ann@example.com" };
      const answer = await client.post(server + path, data, { onPrecognitionSuccess: () => "valid" });
      assert.equal(answer, "valid");
      const response = await client.post(server + path, data, { precognitive: false });
      assert.equal(/** @type {{ data: unknown }} */ (response).data, "ran");
    });
  }

  test(`${variable}: errors for wildcards and groups go away too`, async () => {
    const data = { address: { city: "", zip: 1 }, rows: [{ qty: 1 }, { qty: 0 }] };
    const validator = validatorFor("post", `${server}/valid`, data);
    assert.deepEqual(await check(validator, ["rows.*.qty", "address"]), {
      address: ["city: is required"],
      "rows.1.qty": ["must be at least 1"],
    });
    data.address.city = "Bonn";
    data.rows[1].qty = 2;
    assert.deepEqual(await check(validator, ["rows.*.qty", "address"]), {});
  });

  test(`${variable}: GET and DELETE are checked by their query`, async () => {
    const search = validatorFor("get", `${server}/orders/7/search`, { term: "t" });
    assert.deepEqual(await check(search, ["term"]), { term: ["must have at least 2 characters"] });
    const removal = validatorFor("delete", `${server}/orders/7`, { email: "taken@example.com" });
    assert.deepEqual(await check(removal, ["email"]), { email: ["is taken"] });
  });

  test(`${variable}: files are checked`, async () => {
    const data = { receipt: new File(["too long"], "receipt.txt"), rows: [{ qty: 0 }] };
    const validator = validatorFor("post", `${server}/valid`, data).validateFiles();
    assert.deepEqual(await check(validator, ["receipt", "rows.0.qty"]), {
      receipt: ["must be no larger than 3 B"],
      "rows.0.qty": ["must be at least 1"],
    });
  });
}
