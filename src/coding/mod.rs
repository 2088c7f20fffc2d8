//! Finite fields, linear codes and packet simulation.
