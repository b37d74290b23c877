import OpenAI from "openai";
import { expect, it } from "vitest";
import { callTool } from "./model.ts";
import { startWorld } from "./world.ts";

const chat = (tool) => ({
  model: "m",
  messages: [{ role: "user", content: "hi" }],
  tools: [{ type: "function", function: tool }],
});

it("answers both APIs from the script", async () => {
  const { model } = await startWorld({ reply: ({ prompt, tools }) => callTool(tools[0].name, { prompt }) });
  const client = new OpenAI({ apiKey: model.key, baseURL: model.url });
  const call = { name: "approve", arguments: '{"prompt":"hi"}' };
  const completion = await client.chat.completions.create(chat({ name: "approve" }));
  const tools = [{ type: "function", name: "approve" }];
  expect(completion.choices[0].message.tool_calls).toMatchObject([{ function: call }]);
  expect((await client.responses.create({ model: "m", input: "hi", tools })).output).toMatchObject([call]);
});

it.each([
  [401, "wrong", { name: "approve" }],
  [400, undefined, { name: "request changes" }],
  [400, undefined, { name: "approve", parameters: { type: "array" } }],
  [400, undefined, { name: "approve", strict: true, parameters: { type: "object", properties: { a: {} } } }],
])("refuses with %i (%#)", async (status, key, tool) => {
  const { model } = await startWorld();
  const client = new OpenAI({ apiKey: key ?? model.key, baseURL: model.url });
  await expect(client.chat.completions.create(chat(tool))).rejects.toMatchObject({ status });
});
