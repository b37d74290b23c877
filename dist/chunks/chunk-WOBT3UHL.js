import { createRequire as dialRequire } from "node:module"; const require = dialRequire(import.meta.url);
function i(n,t){return n.length<=t?n:`${n.slice(0,t-1).replace(/[\uD800-\uDBFF]$/,"")}\u2026`}function s(n){if(JSON.stringify(n).length<=8e3)return n;let t=JSON.parse(JSON.stringify(n),(o,r)=>typeof r==
"string"?i(r,1e3):r),e=8e3;return Object.fromEntries(Object.entries(t).filter(o=>{let{length:r}=JSON.stringify(o);return r>e?!1:(e-=r,!0)}))}export{i as a,s as b};
