import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as y,d as f}from"./chunk-ZZEKQNF7.js";import{x as h}from"./chunk-LP5ISJII.js";import{d as j}from"./chunk-BO53PYIJ.js";import{c as l}from"./chunk-7SWCWAKC.js";import{a as b}from"./chunk-4S6L5ETK.js";
import{B as a,C as i,i as t,l as g,m as r,o as z,t as s,u as e,y as u}from"./chunk-YQETY654.js";var $=400,S=e({basis:t(),applies:l,guards:s(u("kind",[e({kind:i("protected"),paths:s(t())}),e({kind:i("humanOnly"),condition:t()}),e({kind:i("incomplete"),listed:r(),total:r()}),e({kind:i("empty")}),e(
{kind:i("unread"),count:r(),files:s(e({path:t(),why:a(["lock","generated","noPatch","tooLarge"])}))})])),blocked:s(e({state:t(),transition:t(),truth:l})),parts:r()}),v=e({machine:t(),assessment:S,session:f,
pausedBy:t().optional(),reviews:s(t()),ballots:s(e({specialist:t(),content:t(),reply:y,passed:z().optional()})),spent:e({calls:r(),costUSD:g()})}),D=e({subject:e({id:t(),kind:a(["pull_request","issue"]),
title:t()}),status:a(["open","draft","closed","merged"]),updatedAt:t(),shape:t(),revisions:s(e({commit:t(),base:t(),content:t(),seenAt:t()})),dockets:s(v),backfilled:s(e({machine:t(),login:t(),evidence:h})).
optional(),passes:s(e({machine:t(),content:t(),login:t()})),comments:s(t()),handledUntil:t().optional(),notes:s(e({comment:t(),accepted:z(),reply:t().optional()})),strangerReplies:r(),settled:s(e({key:t(),
refusal:t().optional()})),calls:s(t())}),x={subject:{id:"",kind:"pull_request",title:""},status:"open",updatedAt:"",shape:"",revisions:[],dockets:[],passes:[],comments:[],notes:[],strangerReplies:0,settled:[],
calls:[]};function F(n){return{path:`subjects/${/^\d+$/.test(n)?Math.floor(Number(n)/1e3):`local-${b(n).slice(0,2)}`}/${j(n)}.json`,schema:D,blank:x}}function U({revisions:n}){return n.at(-1)??{commit:"",
content:""}}function _(n,{backfilled:p=[]},k){let m=new Map(n.evidence.map(o=>[o.state,o]));for(let{login:o,evidence:d}of p.filter(c=>c.machine===k)){let c={kind:"person",login:o,event:"backfill",author:!1};
m.set(d.state,{state:d.state,round:0,by:c})}return{...n,evidence:[...m.values()]}}export{$ as a,F as b,U as c,_ as d};
