"""The methods that only the comparison on equal terms runs. They belong to none of the papers."""
