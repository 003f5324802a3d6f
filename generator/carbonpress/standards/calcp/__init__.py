"""CALCP 2021: life-cycle emissions of one car, a maker and the fleet. It gives no stars."""
