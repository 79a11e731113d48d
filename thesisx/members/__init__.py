"""One module or package a kind of member: its section and demands in, its steps and checks out.

Nothing here knows a building. The studies find the demands from the model.
"""
