//! The runtime behind generated EXPRESS schemas.
