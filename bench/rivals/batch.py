"""Draws Plotly JSON to SVG, PDF and PNG with Kaleido, as one batch in one browser."""

import asyncio
import json
import sys

import kaleido


async def main(job_file, tabs, plotly):
    with open(job_file, encoding="utf-8") as file:
        job = json.load(file)
    images = [
        {
            "fig": figure,
            "path": f"{index}.{kind}",
            "opts": {
                "format": kind,
                "width": figure["layout"]["width"],
                "height": figure["layout"]["height"],
                "scale": 300 / 96 if kind == "png" else 1,
            },
        }
        for index, figure in enumerate(job["figures"])
        for kind in ("svg", "pdf", "png")
    ]
    async with kaleido.Kaleido(n=tabs, path=job["browser"], plotlyjs=plotly, mathjax=False) as batch:
        await batch.write_fig_from_object(images, cancel_on_error=True)


asyncio.run(main(sys.argv[1], int(sys.argv[2]), sys.argv[3]))
