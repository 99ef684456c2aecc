"""The ways in: terminal, WebSocket, HTTP, Rasa and the console."""
