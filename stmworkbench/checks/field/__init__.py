"""The nonlinear stress field as a check: under the ultimate combinations, and in service."""
