//! The cheapest coded multicast under given link prices.
