//! Timing whole processes.

use std::process::{Command, Output, Stdio};
use std::time::Instant;

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The peak resident set.
    pub bytes: f64,
}

/// Runs a command and prints its cost. A child's peak starts at its parent's, so this is a small process of its own.
pub fn print_cost(program: &str, arguments: &[String]) -> Result<()> {
    let start = Instant::now();
    let used = Command::new(program).args(arguments).stdout(Stdio::null()).spawn()?.wait4()?;
    // Status 1 is a model with errors.
    ensure!(matches!(used.status.code(), Some(0 | 1)), "{program} ended with {}", used.status);
    print!("{} {}", start.elapsed().as_secs_f64(), used.rusage.maxrss);
    Ok(())
}

/// The median cost of each. They take turns, so that a busy moment hits all alike.
pub fn side_by_side<const N: usize>(commands: [Command; N], rounds: usize) -> Result<[Cost; N]> {
    let mut costs = [(); N].map(|()| Vec::new());
    for _ in 0..rounds {
        for (command, costs) in commands.iter().zip(&mut costs) {
            let mut measured = Command::new(std::env::current_exe()?);
            measured.arg("cost").arg(command.get_program()).args(command.get_args());
            let Output { stdout, stderr, .. } = measured.output()?;
            let (printed, log) = (String::from_utf8(stdout)?, String::from_utf8_lossy(&stderr));
            let (seconds, bytes) =
                printed.split_once(' ').with_context(|| format!("{command:?} failed: {log}"))?;
            costs.push(Cost { seconds: seconds.parse()?, bytes: bytes.parse()? });
        }
    }
    Ok(costs.map(|mut costs| {
        costs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
        costs[rounds / 2]
    }))
}

/// The least of five times, in seconds.
pub fn fastest<T>(work: impl Fn() -> Result<T>) -> Result<f64> {
    (0..5).try_fold(f64::INFINITY, |least, _| {
        let start = Instant::now();
        work()?;
        Ok(least.min(start.elapsed().as_secs_f64()))
    })
}

pub fn run_to_end(command: &mut Command) -> Result<()> {
    let status = command.status().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(status.success(), "{command:?} ended with {status}");
    Ok(())
}
