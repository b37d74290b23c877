import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as i}from"./chunk-4S6L5ETK.js";function y(o,n,t){let{instructions:a,rules:m,strategyFnName:s,strategyWebhookUrl:p,contextWebhookUrl:c,external:f,baseUrl:g}=t;return i([[o,g,t.reasoningEffort,t.temperature,a],[s,m?.map(({when:e,propose:r})=>[
e,r]),p,c,f],n.prompt,n.transitions.map(({name:e,target:r,description:h,parameters:l})=>[e,r,h,l])]).slice(0,12)}export{y as a};
