# Turns on Rasa's own REST channel, which takes no settings.
rest:
