const sample = require("./sample.cjs");

sample((name) => import(name)).then((report) => console.log(JSON.stringify(report)));
