"""An axis's results, drawn over the model in the 3D view."""


def watch(doc): ...
def status_of(obj): return ""
def phase_names(axis): return []
def chosen_phase(axis): return None
def show_phase(axis, name): ...
def show_labels(doc, on): ...
def labels_shown(doc): return True
