import { loadPcre2, Regex } from "@crystal-ts/regex-matchdata";
import { attempt, problems, replay } from "../../conformance/replay.js";

const opsModules = import.meta.glob(
  "../../conformance/ops/{core,char,namedtuple,sprintf,uri,regex-matchdata,time}.ts",
);

const matchRecursively = () => new Regex("\\((?:[^()]|(?R))*\\)").match("f((a)b)").get(0);
const beforeLoading = attempt(matchRecursively);

Object.assign(globalThis, {
  async loadEngine() {
    await loadPcre2();
    return { beforeLoading, afterLoading: matchRecursively() };
  },
  async replaySuite(name, json) {
    await loadPcre2();
    const { ops } = await opsModules[`../../conformance/ops/${name}.ts`]();
    const { cases, known } = JSON.parse(json);
    const verdict = await replay(cases, ops, known);
    return { total: verdict.total, problems: problems(verdict).slice(0, 10) };
  },
});
