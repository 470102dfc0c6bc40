//! Times one call.

use std::pin::pin;
use std::task::{Context, Poll, Waker};
use std::time::Instant;

use nullable_core::{Attributes, CheckError, Errors, Options, Source};

/// Seconds, and the outcome.
pub type Timing = (f64, Result<(), Errors>);

/// Quick calls are repeated, and the best time counts.
pub fn timed_call<T>(mut call: impl FnMut() -> Result<T, Errors>) -> Timing {
    let (begin, mut best) = (Instant::now(), f64::MAX);
    loop {
        let start = Instant::now();
        let outcome = call();
        best = best.min(start.elapsed().as_secs_f64());
        if begin.elapsed().as_millis() > 500 {
            return (best, outcome.map(drop));
        }
    }
}

pub fn timed<T: Attributes>(input: impl Source) -> Timing {
    timed_call(|| T::parse(&input))
}

pub fn timed_trip<T: Attributes>(input: String) -> Timing {
    timed_call(|| T::parse(&input).map(|model| model.to_json_string()))
}

/// For checks that never wait. The list of errors is not cut, since that would end the checks.
pub fn timed_async<T: Attributes + Send>(input: String) -> Timing {
    timed_call(|| {
        let options = Options::new().max_errors(usize::MAX).max_error_bytes(usize::MAX);
        match pin!(T::parse_async_with(&input, options)).poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(Ok(value)) => Ok(value),
            Poll::Ready(Err(CheckError::Invalid(errors))) => Err(errors),
            _ => panic!("a check has not run"),
        }
    })
}
