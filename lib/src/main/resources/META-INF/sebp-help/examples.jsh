lognormal(90, 0.25).stopLoss(120)
