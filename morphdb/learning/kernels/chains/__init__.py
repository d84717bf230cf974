"""The numerical part of the chains: expectation maximisation (EM) over the candidate links."""
