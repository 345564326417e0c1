org.sieveatlas.mairson.Euler
org.sieveatlas.mairson.Mairson
org.sieveatlas.mairson.MairsonBackward
org.sieveatlas.mairson.MairsonPresieved
