//! Upgrading the house, beside ifcpatch and at ten times its size.

use std::path::Path;
use std::process::Command;

use anyhow::Result;

use super::measure::side_by_side;
use super::{Bench, command_line, print_costs, row, tenfold};

const IFCPATCH: &str = "import sys, ifcopenshell, ifcpatch
model = ifcopenshell.open(sys.argv[1])
ifcpatch.write(ifcpatch.execute({'file': model, 'recipe': 'Migrate', 'arguments': ['IFC4X3']}), sys.argv[2])";

impl Bench {
    pub(super) fn upgrading(&self) -> Result<()> {
        let out = self.folder.join("upgraded.ifc");
        let convert = |file: &Path| -> Result<Command> {
            let mut command = command_line()?;
            command.arg("convert").arg(file).args(["--to", "IFC4X3", "--out"]).arg(&out);
            Ok(command)
        };
        let house = self.corpus.path("corpus/models/exports/AC20-FZK-Haus.ifc");
        if Command::new("python3").args(["-c", "import ifcpatch"]).output()?.status.success() {
            let mut peer = Command::new("python3");
            peer.args(["-c", IFCPATCH]).arg(&house).arg(&out);
            let costs = side_by_side([peer, convert(&house)?], 5)?;
            print_costs("upgrading to IFC4X3", &house, ["ifcpatch", "convert"], costs)?;
            row("convert / ifcpatch", costs[1].seconds / costs[0].seconds, "×", 0.05);
        } else {
            println!("upgrading to IFC4X3, without ifcpatch, which python3 lacks");
        }
        tenfold("upgrading 4 copies", [convert(&self.house(4)?)?, convert(&self.house(40)?)?])
    }
}
