import { once } from "node:events";
import { connect, createServer } from "node:net";
import { text } from "node:stream/consumers";
import { runInNewContext } from "node:vm";
import { Addrinfo, Socket } from "@crystal-ts/addrinfo";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { fakeResolver } from "./resolver.js";

const resolver = fakeResolver();
const OTHER_LOOPBACK = process.platform === "linux" ? "127.0.0.2" : "::1";

beforeEach(() => resolver.answers(OTHER_LOOPBACK, "127.0.0.1"));

async function listen(host, port) {
  const server = createServer((socket) => socket.end("hello")).listen(port, host);
  onTestFinished(() => server.close());
  await once(server, "listening");
  return server;
}

/** Listening first shows that the port is no other program's. */
async function closedPort(host, port) {
  const server = await listen(host, port);
  const closed = server.address().port;
  await once(server.close(), "close");
  return closed;
}

function dial({ ipAddress }) {
  const socket = connect(ipAddress.port, ipAddress.address);
  return once(socket, "connect").then(
    () => socket,
    (error) => new Socket.ConnectError("connect", error),
  );
}

test("connects to a server after a refused first address", async () => {
  const { port } = (await listen("127.0.0.1", 0)).address();
  await closedPort(OTHER_LOOPBACK, port);
  const attempt = vi.fn(dial);
  const socket = await Addrinfo.tcp("app.example", port, attempt);
  expect(await text(socket)).toBe("hello");
  expect(attempt.mock.settledResults[0].value.osError).toBe("ECONNREFUSED");
});

test("a last ConnectError is reworded to name the target", async () => {
  const port = await closedPort("127.0.0.1", 0);
  await expect(Addrinfo.tcp("127.0.0.1", port, dial)).rejects.toMatchObject({
    name: "Socket::ConnectError",
    message: `Error connecting to '127.0.0.1:${port}': Connection refused`,
    osError: "ECONNREFUSED",
  });
});

test("a ConnectError with no system error is kept as the cause", async () => {
  const cause = new Socket.ConnectError("no luck");
  const error = await Addrinfo.tcp("é.example", 80, () => cause).catch((raised) => raised);
  expect(error.message).toBe("Error connecting to 'é.example:80': ");
  expect(error.cause).toBe(cause);
});

test("any other last error is raised as it is", async () => {
  const errors = [runInNewContext("new Error('another realm')"), new Socket.BindError("in use")];
  const attempts = errors.values();
  const lookup = Addrinfo.udp("app.example", 53, () => attempts.next().value);
  await expect(lookup).rejects.toBe(errors[1]);
});

test.each([null, undefined, false, 0])("%s is a result, and ends the search", async (result) => {
  const attempt = vi.fn(() => result);
  expect(await Addrinfo.resolve("app.example", 80, { type: "stream" }, attempt)).toBe(result);
  expect(attempt).toHaveBeenCalledOnce();
});

test("an error that is thrown is not a reason to try again", async () => {
  const attempt = vi.fn(() => Promise.reject(new Error("broken")));
  await expect(Addrinfo.tcp("app.example", 80, attempt)).rejects.toThrow("broken");
  expect(attempt).toHaveBeenCalledOnce();
});

test("an abort stops further attempts, but loses no result", async () => {
  const abortingWith = (result) => {
    const controller = new AbortController();
    return Addrinfo.tcp("app.example", 80, { signal: controller.signal }, () => {
      controller.abort("enough");
      return result;
    });
  };
  await expect(abortingWith(new Error("refused"))).rejects.toBe("enough");
  expect(await abortingWith("connected")).toBe("connected");
});
