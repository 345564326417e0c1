org.sieveatlas.api.TrialDivision
