"""Draws one problem for each variant. PrairieLearn seeds `random` for it."""
import json
import random
from typing import Any

POOL = "@POOL@"


def generate(data: dict[str, Any]) -> None:
    data["params"].update(random.choice(json.loads(POOL)))
