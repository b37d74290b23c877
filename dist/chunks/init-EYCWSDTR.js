import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
import{a as b,b as A,c as g,d as w,e as C,f as R,g as F}from"./chunk-IT6O47EB.js";import{a as T}from"./chunk-MQ3D6QZA.js";import{b as u,d as O}from"./chunk-BAPGVSP4.js";import{a as h,
c as v,e as k,j as N}from"./chunk-CWYIL3JV.js";import"./chunk-WXJWV3M2.js";import{a as f,b as p}from"./chunk-GJOFZSVD.js";import"./chunk-Q67F3HBE.js";import"./chunk-2BSP2A4S.js";
import"./chunk-W3H7JHIB.js";import"./chunk-2SJJLBWI.js";import"./chunk-ORXBU33B.js";import"./chunk-GRCLCOBM.js";import"./chunk-IBX5IYQA.js";import"./chunk-4S6L5ETK.js";
import"./chunk-NSLT3MXY.js";import{b as c,e as I}from"./chunk-VVYQKMK3.js";import"./chunk-NFCA2BTH.js";import{existsSync as W}from"node:fs";import{mkdir as D,readdir as H,readFile as B,writeFile as K}from"node:fs/promises";import{createRequire as G}from"node:module";import{dirname as _,join as a,parse as J}from"node:path";
import{createInterface as X}from"node:readline/promises";var L="pr-review",m=_(G(import.meta.url).resolve("dial-review/package.json"));async function le(i){let{root:e}=await O(),{workflows:o}=await R(e),[r]=F(o),s=r?.file??A,n=W(a(e,s)),{machine:$,model:j}=await Y(
i,!n),l=i.action??await z();if(!/^[\w.-]+\/[\w./-]+@\S+$/.test(l))throw new c(`--action is "${l}". Give it as OWNER/REPO@REF.`);let x=`${h}/${$}.json`,U=(await B(a(m,"machines",`${$}.json`),"utf8")).replace(
/^ *"\$schema".*\n/m,"");await S(e,x,U);let{machines:q}=await N(T(e),h),y=q.flatMap(t=>t.kind==="valid"&&t.file!==v?t.machine:[]),M=o.filter(({on:t})=>"pull_request"in t).map(({name:t,file:d})=>t??d);
await S(e,s,C({needs:b(y),action:l,model:j,baseUrl:i.baseUrl,others:M}));let E=y.filter(({github:t})=>t.subject!=="issue").map(({name:t})=>`dial/${t}`),P=[!n&&l===w&&`In ${s}, replace OWNER/dial-revie\
w with the repository that holds the Action.`,!n&&`Store your provider's key as the secret ${g}: gh secret set ${g}`,"Commit the files, and push them to the default branch.",E.length>0&&`In the branch\
's ruleset, require the status ${E.join(", ")}.`,"Check the set-up: dial doctor"].filter(Boolean);p("",f.bold("What is left:"),...P.map((t,d)=>`  ${d+1}. ${t}`))}async function S(i,e,o){await D(_(a(i,
e)),{recursive:!0});try{await K(a(i,e),o,{flag:"wx"}),p(`${f.green("wrote")}  ${e}`)}catch(r){if(r.code!=="EEXIST")throw r;p(`${f.yellow("kept ")}  ${e} (it is there already)`)}}async function Y(i,e){
let o=(await H(a(m,"machines"))).filter(k).map(n=>J(n).name),{machine:r,model:s=process.env.DIAL_MODEL}=i;if(!i.yes&&process.stdin.isTTY){let n=X({input:process.stdin,output:process.stdout});try{r??=(await n.
question(`Machine (${o.join(", ")}) [${L}]: `)).trim(),e&&(s??=(await n.question("Model, as your provider names it: ")).trim())}catch{throw new c("Stopped. Nothing was written.")}finally{n.close()}}if(r||=
L,!o.includes(r))throw new c(`There is no ready-made machine "${r}". ${I(r,o)}`);if(e&&!s)throw new c("Name the model, as in: dial init --yes --model openai/gpt-5");return{machine:r,model:s??""}}async function z(){
if(!W(a(m,".git")))return w;let i=await u("-C",m,"remote","get-url","origin"),[,e]=/github\.com[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?$/.exec(i??"")??[],o=await u("-C",m,"rev-parse","--verify","--quiet","or\
igin/HEAD");return e&&o?`${e}@${o}`:w}export{le as init};
