"""Problematic situation recognition: did a reply let the shopper down?"""
