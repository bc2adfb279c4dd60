require("./sample.cjs")(require).then((report) => console.log(JSON.stringify(report)));
